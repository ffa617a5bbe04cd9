@{
    NetworkData = @(
        'Name 22', 'Ports 5 = $_.PortCount', 'Points 8 = $_.Hertz.Count', 'FromHertz 12 G6 = $_.Hertz[0]'
        'ToHertz 12 G6 = $_.Hertz[$_.Hertz.Count - 1]', 'Ohms 15 = ($_.ReferenceImpedance | Select-Object -Unique) -join "; "'
    )
}
