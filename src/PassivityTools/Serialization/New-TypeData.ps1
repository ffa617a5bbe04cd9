# Writes the module's type data, for every type of value that the core returns.
# A depth of 1 on a type makes the serializer write it whole however deeply it is nested, and TypeSupport revives it.
# Nothing in the output loads a type of the core, so that AssemblyLoader can choose which copy of the core to load.
param([Parameter(Mandatory)] [string] $CorePath)

$support = 'PassivityTools.Commands.TypeSupport'

function Get-Type([string] $Name, [string] $Members) { "<Type><Name>$Name</Name><Members>$Members</Members></Type>" }

function Get-Note([string] $Name, [string] $Value) { "<NoteProperty><Name>$Name</Name><Value>$Value</Value></NoteProperty>" }

function Get-Settings([string] $Members) { "<MemberSet><Name>PSStandardMembers</Name><Members>$Members</Members></MemberSet>" }

function Get-CodeProperty([string] $Name, [string] $Method, [switch] $Hidden) {
    $getter = "<GetCodeReference><TypeName>$support</TypeName><MethodName>$Method</MethodName></GetCodeReference>"
    "<CodeProperty IsHidden='$($Hidden ? 'true' : 'false')'><Name>$Name</Name>$getter</CodeProperty>"
}

$whole = Get-Note SerializationDepth 1
$packed = (Get-Note SerializationMethod SpecificProperties) + '<PropertySet><Name>PropertySerializationSet</Name><ReferencedProperties>' +
    '<Name>Rows</Name><Name>Columns</Name><Name>IsComplex</Name><Name>PackedEntries</Name></ReferencedProperties></PropertySet>'

'<Types>'
"<Type><Name>$support</Name><TypeConverter><TypeName>$support</TypeName></TypeConverter></Type>"

# Inherited properties come last in Export-Csv, and extended ones first.
Get-Type PassivityTools.ModelResult (Get-CodeProperty Name GetName)

foreach ($type in & "$PSScriptRoot/Get-ValueType.ps1" $CorePath) {
    $members = $type.Name -eq 'Matrix' ?
        (Get-CodeProperty PackedEntries PackEntries -Hidden) + (Get-CodeProperty Grid GetGrid -Hidden) + (Get-Settings ($whole + $packed)) :
        (Get-Settings $whole)
    Get-Type $type.FullName $members
    Get-Type "Deserialized.$($type.FullName)" (Get-Settings (Get-Note TargetTypeForDeserialization $support))
}
'</Types>'
