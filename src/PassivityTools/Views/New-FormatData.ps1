# Writes the module's format data: for each type of value a list of all its properties, and a table if the Tables folder has one.
# A column is 'Property Width [NumberFormat]', or 'Label Width [NumberFormat] = script'. Each table fits 80 columns.
# The scripts that this writes call only what constrained language mode allows.
param([Parameter(Mandatory)] [string] $CorePath)

$lineWidth, $itemsListed = 79, 8

function Get-Script([string] $Script) { "<ScriptBlock><![CDATA[$Script]]></ScriptBlock>" }

# PowerShell breaks lines between words in a few cultures only. In the others it would break a number.
function Get-Wrapped([string] $Text, [int] $Width) {
    Get-Script "('' + `$($Text) -replace '(.{1,$Width})(?: +|$)', `"```$1``n`").TrimEnd()"
}

# A number that is too wide for its column loses digits, and never its exponent.
function Get-Fitted([string] $Value, [int] $Digits, [int] $Width) {
    Get-Script "foreach (`$n in $Digits..1) { `$text = `"{0:G`$n}`" -f ($Value); if (`$text.Length -le $Width) { break } }; `$text"
}

function Get-View([string[]] $Types, [string] $Control, [string] $Name = $Types[0]) {
    $names = $Types.ForEach({ "<TypeName>$_</TypeName>" })
    "<View><Name>$Name</Name><ViewSelectedBy>$(-join $names)</ViewSelectedBy>$Control</View>"
}

function Get-Table([string[]] $Columns) {
    $headers, $items = '', ''
    foreach ($column in $Columns) {
        $head, $script = $column -split ' = ', 2
        $label, $width, $format = -split $head
        $alignment = $format -or $script -like '*Count' ? 'Right' : 'Left'
        $script ??= "`$_.$label"
        $value = if ($format -match '^G(\d+)$') { Get-Fitted $script $Matches[1] $width }
        elseif ($format) { Get-Script "'{0:$format}' -f ($script)" }
        else { Get-Wrapped $script $width }
        $headers += "<TableColumnHeader><Label>$label</Label><Width>$width</Width><Alignment>$alignment</Alignment></TableColumnHeader>"
        $items += "<TableColumnItem>$value</TableColumnItem>"
    }
    $row = "<TableRowEntry><Wrap/><TableColumnItems>$items</TableColumnItems></TableRowEntry>"
    "<TableControl><TableHeaders>$headers</TableHeaders><TableRowEntries>$row</TableRowEntries></TableControl>"
}

function Get-ListValue([Reflection.PropertyInfo] $Property, [int] $Width) {
    $type, $value = $Property.PropertyType, "`$_.$($Property.Name)"
    if ($type.IsValueType -or $Property.Name -eq 'Source') { return "<PropertyName>$($Property.Name)</PropertyName>" }
    if ($type.Name -eq 'Matrix') { return Get-Script "($value)?.Grid" }
    if ($type -eq [string] -or -not [Collections.IEnumerable].IsAssignableFrom($type)) { return Get-Wrapped $value $Width }
    if ($type.GenericTypeArguments.Name -eq 'Matrix') { return Get-Script "'{0} matrices' -f $value.Count" }
    $rest = "($value)?.Count -gt $itemsListed ? '; ... ({0} in all)' -f $value.Count : ''"
    Get-Wrapped "(($value | Select-Object -First $itemsListed) -join '; ') + ($rest)" $Width
}

function Get-ListEntry([type] $Type) {
    $properties = $Type.GetProperties() |
        Sort-Object { $_.Name -ne 'Name' }, { $_.PropertyType.Name -in 'Matrix', 'StateSpaceModel' } -Stable
    $width = $lineWidth - ' : '.Length - ($properties.Name | Measure-Object Length -Maximum).Maximum
    $items = foreach ($property in $properties) {
        "<ListItem><Label>$($property.Name)</Label>$(Get-ListValue $property $width)</ListItem>"
    }
    "<EntrySelectedBy><TypeName>$($Type.FullName)</TypeName></EntrySelectedBy><ListItems>$(-join $items)</ListItems>"
}

function Get-Columns([type] $Type) { $tables[$Type.Name] ?? $tables[$Type.BaseType.Name] }

$types = (& "$PSScriptRoot/../Serialization/Get-ValueType.ps1" $CorePath).Where({ $_.Name -ne 'Matrix' })
$tables = @{}
Get-ChildItem -LiteralPath "$PSScriptRoot/Tables" | ForEach-Object { $tables += Import-PowerShellDataFile -LiteralPath $_.FullName }

'<Configuration><ViewDefinitions>'

# Types with the same columns share a view, so that they can stand in one table.
foreach ($group in $types.Where({ Get-Columns $_ }) | Group-Object { "$(Get-Columns $_)" }) {
    Get-View $group.Group.FullName (Get-Table (Get-Columns $group.Group[0]))
}

# One view lists them all, in any mixture. PowerShell wants a default entry, which no type reaches.
$entries = $types.ForEach({ Get-ListEntry $_ }) + '<ListItems><ListItem><PropertyName>Name</PropertyName></ListItem></ListItems>'
$list = "<ListControl><ListEntries>$(-join $entries.ForEach({ "<ListEntry>$_</ListEntry>" }))</ListEntries></ListControl>"
Get-View $types.FullName $list PassivityTools.List

# Out of band, a matrix is a grid also when it follows a table.
$grid = "<CustomEntry><CustomItem><ExpressionBinding>$(Get-Script '$_.Grid')</ExpressionBinding></CustomItem></CustomEntry>"
Get-View 'PassivityTools.Matrix' "<OutOfBand/><CustomControl><CustomEntries>$grid</CustomEntries></CustomControl>"
'</ViewDefinitions></Configuration>'
