@{
    XiResult              = 'Name 17', 'Xi 16 G9', 'Status 15', 'LimitedBy 16', 'Frequency 11 G5'
    NormalizedRealization = 'Name 30', 'Xi 16 G9', 'States 6 = $_.Model.StateCount', 'Ports 5 = $_.Model.PortCount', 'RemovedStates 13'
    PortHamiltonianForm   = 'Name 30', 'Xi 16 G9', 'States 6 = $_.Model.StateCount', 'Ports 5 = $_.Model.PortCount', 'RemovedStates 13'
    ReducedModel          = 'Name 30', 'From 6 = $_.Original.StateCount', 'States 6 = $_.Model.StateCount', 'RelativeError 13 G4'
    RadiusResult          = 'Name 30', 'Radius 16 G9', 'Frequency 14 G7', 'Hertz 14 G7'
    XRadiusResult         = 'Name 23', 'Radius 16 G9', 'LowerBound 12 G6', 'UpperBound 12 G6', 'Estimate 12 G6'
}
