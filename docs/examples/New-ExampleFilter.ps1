# Makes filter.s2p: what a network analyzer would measure on a 1 GHz low-pass filter. It is computed from a circuit, with seeded noise.
param([string] $Destination = $PSScriptRoot)

$z0, $noise, $random = 50, 1e-4, [Random]::new(1)

# Chain matrices, each as its entries A, B, C and D.
function Get-Series([Numerics.Complex] $Impedance) { [Numerics.Complex[]] (1, $Impedance, 0, 1) }
function Get-Shunt([Numerics.Complex] $Impedance) { [Numerics.Complex[]] (1, 0, [Numerics.Complex]::Reciprocal($Impedance), 1) }
function Get-Line([Numerics.Complex] $Phase) {
    $cosh, $sinh = [Numerics.Complex]::Cosh($Phase), [Numerics.Complex]::Sinh($Phase)
    $cosh, ($sinh * $z0), ($sinh / $z0), $cosh
}
function Join-Chain($P, $Q) {
    ($P[0] * $Q[0] + $P[1] * $Q[2]), ($P[0] * $Q[1] + $P[1] * $Q[3]), ($P[2] * $Q[0] + $P[3] * $Q[2]), ($P[2] * $Q[1] + $P[3] * $Q[3])
}

# A fifth-order Chebyshev ladder between two short lines. Each capacitor has a series inductance, and each coil a parallel capacitance.
function Get-Scattering([double] $Hertz) {
    $s = [Numerics.Complex]::new(0, 2 * [Math]::PI * $Hertz)
    function Get-Capacitor([double] $Farads) { Get-Shunt ([Numerics.Complex]::Reciprocal($s * $Farads) + $s * 0.3e-9 + 0.15) }
    $coil = Get-Series ([Numerics.Complex]::Reciprocal([Numerics.Complex]::Reciprocal($s * 10.5e-9 + 0.4) + $s * 0.08e-12 + 1e-4))
    $parts = (Get-Line ($s * 40e-12 + 0.002)), (Get-Capacitor 3.4e-12), $coil, (Get-Capacitor 5.8e-12), $coil, (Get-Capacitor 3.4e-12),
        (Get-Line ($s * 55e-12 + 0.002))
    $chain = Get-Series 0
    foreach ($part in $parts) { $chain = Join-Chain $chain $part }
    $a, $b, $c, $d = $chain[0], ($chain[1] / $z0), ($chain[2] * $z0), $chain[3]
    $through = [Numerics.Complex]::Reciprocal($a + $b + $c + $d)
    (($a + $b - $c - $d) * $through), ($through * 2), ($through * 2), (($d + $b - $c - $a) * $through)
}

$lines = foreach ($megahertz in 1..200 | ForEach-Object { 15 * $_ }) {
    $numbers = Get-Scattering ($megahertz * 1e6) | ForEach-Object { $_.Real, $_.Imaginary } |
        ForEach-Object { ($_ + $noise * (2 * $random.NextDouble() - 1)).ToString('F6', [cultureinfo]::InvariantCulture).PadLeft(9) }
    "$("$megahertz".PadLeft(4)) $numbers"
}
$header = '! A 1 GHz low-pass filter: a simulated measurement, made by New-ExampleFilter.ps1', "# MHz S RI R $z0"
Set-Content -LiteralPath (Join-Path $Destination filter.s2p) -Value (($header + $lines -join "`n") + "`n") -NoNewline
