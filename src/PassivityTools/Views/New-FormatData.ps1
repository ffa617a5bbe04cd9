# Writes the module's format data: for each type in the Tables folder its table, and a list of all its properties with matrices as grids.
# A column is 'Property Width [NumberFormat]', or 'Label Width = script'. Each table fits 80 columns.
param([Parameter(Mandatory)] [string] $CorePath)

function Get-Grid([string] $Matrix) { "<ScriptBlock>[PassivityTools.Commands.TypeSupport]::FormatMatrix($Matrix)</ScriptBlock>" }

function Get-View([string] $Type, [string] $Control) {
    "<View><Name>$Type</Name><ViewSelectedBy><TypeName>$Type</TypeName></ViewSelectedBy>$Control</View>"
}

function Get-Table([string[]] $Columns) {
    $headers, $items = '', ''
    foreach ($column in $Columns) {
        $head, $script = $column -split ' = ', 2
        $label, $width, $format = -split $head
        $alignment = $format -or $script -like '*Count' ? 'Right' : 'Left'
        $value = $script ? "<ScriptBlock><![CDATA[$script]]></ScriptBlock>" : "<PropertyName>$label</PropertyName>"
        $headers += "<TableColumnHeader><Label>$label</Label><Width>$width</Width><Alignment>$alignment</Alignment></TableColumnHeader>"
        $items += "<TableColumnItem>$value$($format ? "<FormatString>{0:$format}</FormatString>" : '')</TableColumnItem>"
    }
    $row = "<TableRowEntry><Wrap/><TableColumnItems>$items</TableColumnItems></TableRowEntry>"
    "<TableControl><TableHeaders>$headers</TableHeaders><TableRowEntries>$row</TableRowEntries></TableControl>"
}

function Get-List([type] $Type) {
    $properties = $Type.GetProperties() |
        Sort-Object { $_.Name -ne 'Name' }, { $_.PropertyType.Name -in 'Matrix', 'StateSpaceModel' } -Stable
    $items = foreach ($property in $properties) {
        $name = $property.Name
        $value = $property.PropertyType.Name -eq 'Matrix' ? (Get-Grid "`$_.$name") : "<PropertyName>$name</PropertyName>"
        "<ListItem><Label>$name</Label>$value</ListItem>"
    }
    "<ListControl><ListEntries><ListEntry><ListItems>$(-join $items)</ListItems></ListEntry></ListEntries></ListControl>"
}

# Loading from memory leaves the file free for the next build.
$context = [Runtime.Loader.AssemblyLoadContext]::new('views', $true)
$types = $context.LoadFromStream([IO.MemoryStream]::new([IO.File]::ReadAllBytes($CorePath))).GetExportedTypes()
$tables = @{}
Get-ChildItem -LiteralPath "$PSScriptRoot/Tables" | ForEach-Object { $tables += Import-PowerShellDataFile -LiteralPath $_.FullName }

'<Configuration><ViewDefinitions>'
foreach ($type in $types | Where-Object IsAbstract -EQ $false) {
    if ($columns = $tables[$type.Name] ?? $tables[$type.BaseType.Name]) {
        Get-View $type.FullName (Get-Table $columns)
        Get-View $type.FullName (Get-List $type)
    }
}
$grid = "<CustomItem><ExpressionBinding>$(Get-Grid '$_')</ExpressionBinding></CustomItem>"
# Out of band, a matrix is a grid also when it follows a table.
Get-View 'PassivityTools.Matrix' "<OutOfBand/><CustomControl><CustomEntries><CustomEntry>$grid</CustomEntry></CustomEntries></CustomControl>"
'</ViewDefinitions></Configuration>'
