@{
    XiResult              = 'Name 19', 'Xi 15 G9', 'Status 15', 'LimitedBy 16', 'Frequency 10 G5'
    NormalizedRealization = 'Name 30', 'Xi 15 G9', 'States 6 = $_.Model.StateCount', 'Ports 5 = $_.Model.PortCount'
    RadiusResult          = 'Name 30', 'Radius 15 G9', 'Frequency 13 G7'
    XRadiusResult         = 'Name 24', 'Radius 15 G9', 'LowerBound 12 G6', 'UpperBound 12 G6', 'Estimate 12 G6'
}
