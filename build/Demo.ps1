# The main job on two continuous models: how far a realization is from losing passivity, before and after normalizing.

Import-Module ./PassivityTools.psd1

$rows = foreach ($name in 'rlc-ladder', 'mass-spring-damper') {
    $margin = Import-StateSpaceModel docs/examples/$name.json | Find-MaxXi
    $before = $margin | Get-PassivityRadius
    $after = $margin | ConvertTo-NormalizedRealization | Get-PassivityRadius
    [pscustomobject] @{
        Model             = $name
        Xi                = $margin.Xi.ToString('G7')
        'Radius as given' = $before.Radius.ToString('G7')
        Normalized        = $after.Radius.ToString('G7')
        Gain              = '{0:F1} times' -f ($after.Radius / $before.Radius)
    }
}

'', 'The radius is the smallest change of [A B; C D] that ends strict passivity.'
'Normalizing keeps the transfer function and raises the radius to Xi, the most that any realization has.'
$rows | Format-Table | Out-String -Width 100
