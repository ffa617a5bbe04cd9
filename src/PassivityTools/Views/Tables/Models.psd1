@{
    StateSpaceModel = @(
        'Name 24', 'States 6 = $_.StateCount', 'Ports 5 = $_.PortCount'
        'Time 20 = $_.IsContinuous ? "continuous" : $_.IsDiscreteAssumed ? "discrete (assumed)" : "discrete, {0:G5} s" -f $_.SampleTime'
        'Kind 19 = ($_.IsScattering ? "scattering" : "immittance") + ($_.IsComplex ? ", complex" : "")'
    )
}
