# Writes what Get-Help shows, in en-US, from the pages in docs/help. A page gives the prose, and the built module the syntax.
# A cmdlet's page has a synopsis and the sections Description, Parameters (a table), Outputs, Examples and See also.
[CmdletBinding()]
param([string] $Destination = "$PSScriptRoot/../en-US")

Import-Module "$PSScriptRoot/../PassivityTools.psd1"
$Pages = "$PSScriptRoot/../docs/help"
$Namespaces = @{
    maml    = 'http://schemas.microsoft.com/maml/2004/10'
    command = 'http://schemas.microsoft.com/maml/dev/command/2004/10'
    dev     = 'http://schemas.microsoft.com/maml/dev/2004/10'
}

# The text under each heading of one level, by title. What precedes the first is under ''.
function Split-Section([string] $Markdown, [string] $Marker) {
    $parts, $sections = ($Markdown -split "(?m)^$Marker (.+)\n"), [ordered] @{}
    $sections[''] = $parts[0].Trim()
    for ($i = 1; $i -lt $parts.Count; $i += 2) { $sections[$parts[$i]] = $parts[$i + 1].Trim() }
    $sections
}

function ConvertTo-PlainText([string] $Markdown) { $Markdown -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`' -replace '\n', ' ' }

# The Key and the Text of each row of a table with two columns.
function Get-Row([string] $Table) {
    foreach ($line in $Table -split '\n' | Select-Object -Skip 2) {
        $cells = (ConvertTo-PlainText $line).Trim('| ') -split ' \| '
        [pscustomobject] @{ Key = $cells[0]; Text = $cells[1] }
    }
}

function Get-Paragraph([string] $Markdown) {
    foreach ($block in $Markdown -split '\n\n') {
        $block.StartsWith('|') ? @(Get-Row $block).ForEach({ "$($_.Key): $($_.Text)" }) : (ConvertTo-PlainText $block)
    }
}

# The content is text, or a block that writes the children.
function Write-Element([string] $Name, $Content, [Collections.IDictionary] $Attributes = @{}) {
    $prefix, $local = $Name -split ':'
    $Xml.WriteStartElement($prefix, $local, $Namespaces[$prefix])
    foreach ($attribute in $Attributes.GetEnumerator()) { $Xml.WriteAttributeString($attribute.Key, $attribute.Value) }
    if ($Content -is [scriptblock]) { & $Content } else { $Xml.WriteString($Content) }
    $Xml.WriteEndElement()
}

function Write-Prose([string] $Element, [string] $Markdown) {
    Write-Element $Element { foreach ($paragraph in Get-Paragraph $Markdown) { Write-Element maml:para $paragraph } }
}

function Write-Type([string] $TypeName) { Write-Element dev:type { Write-Element maml:name $TypeName } }

function Write-Parameter($Parameter, [string] $Meaning, $Defaults) {
    if (-not $Meaning) { throw "The page of $command does not describe -$($Parameter.Name)." }
    $type = [Nullable]::GetUnderlyingType($Parameter.ParameterType) ?? $Parameter.ParameterType
    $piped = @(if ($Parameter.ValueFromPipeline) { 'ByValue' }; if ($Parameter.ValueFromPipelineByPropertyName) { 'ByPropertyName' })
    $default = $type -eq [switch] ? 'False' : $Parameter.IsMandatory ? $null : $Defaults.($Parameter.Name)
    $traits = [ordered] @{
        required      = "$($Parameter.IsMandatory)".ToLowerInvariant()
        globbing      = "$([bool] $Parameter.Attributes.Where({ $_ -is [SupportsWildcards] }))".ToLowerInvariant()
        pipelineInput = $piped ? "True ($($piped -join ', '))" : 'False'
        position      = $Parameter.Position -ge 0 ? "$($Parameter.Position)" : 'named'
        aliases       = $Parameter.Aliases ? ($Parameter.Aliases | Sort-Object) -join ', ' : 'none'
    }
    Write-Element command:parameter -Attributes $traits {
        Write-Element maml:name $Parameter.Name
        Write-Prose maml:description $Meaning
        if ($type.IsEnum) {
            Write-Element command:parameterValueGroup { $type.GetEnumNames().ForEach({ Write-Element command:parameterValue $_ }) }
        }
        if ($type -ne [switch]) { Write-Element command:parameterValue $type.Name @{ required = 'true' } }
        Write-Type $type.Name
        Write-Element dev:defaultValue "$($default ?? 'None')"
    }
}

function Write-Syntax($Command, [string] $Table) {
    $meanings, $defaults = @{}, $Command.ImplementingType::new()
    Get-Row $Table | ForEach-Object { $meanings[$_.Key.TrimStart('-')] = $_.Text }
    $unknown = $meanings.Keys.Where({ -not $Command.Parameters.ContainsKey($_) })
    if ($unknown) { throw "The page of $Command describes -$unknown, which it does not have." }

    # Positional parameters come first, and then the order is that of the page.
    $order = @(Get-Row $Table).Key
    $sorted = { $_.Position -lt 0 ? 100 + $order.IndexOf("-$($_.Name)") : $_.Position }, 'Name'
    $isOwn = { $_.Name -notin [Management.Automation.Cmdlet]::CommonParameters }
    Write-Element command:syntax {
        foreach ($set in $Command.ParameterSets | Sort-Object { -not $_.IsDefault }, Name) {
            Write-Element command:syntaxItem {
                Write-Element maml:name $Command.Name
                $set.Parameters.Where($isOwn) | Sort-Object $sorted | ForEach-Object { Write-Parameter $_ $meanings[$_.Name] $defaults }
            }
        }
    }
    Write-Element command:parameters {
        $Command.ParameterSets.ForEach({ $_.Parameters }).Where($isOwn) | Sort-Object $sorted -Unique |
            ForEach-Object { Write-Parameter $_ $meanings[$_.Name] $defaults }
    }
}

function Write-Example([string] $Markdown) {
    $number = 0
    foreach ($example in (Split-Section $Markdown '###').GetEnumerator().Where({ $_.Key })) {
        if ($example.Value -notmatch '(?s)^```powershell\n(.+?)\n```(?:\n\n(.+))?$') { throw "'$($example.Key)' must start with code." }
        $code, $remarks, $number = $Matches[1], $Matches[2], ($number + 1)
        Write-Element command:example {
            Write-Element maml:title "--- Example ${number}: $($example.Key) ---"
            Write-Element dev:code $code
            # Get-Help leaves no line between examples, hence the empty paragraph.
            Write-Prose dev:remarks "$remarks`n`n"
        }
    }
}

function Write-Command($Command) {
    $page = Split-Section (Get-Content -LiteralPath "$Pages/$Command.md" -Raw -ErrorAction Stop) '##'
    Write-Element command:details {
        Write-Element command:name $Command.Name
        Write-Element command:verb $Command.Verb
        Write-Element command:noun $Command.Noun
        Write-Prose maml:description (Split-Section $page[''] '#')[$Command.Name]
    }
    Write-Prose maml:description $page['Description']
    Write-Syntax $Command $page['Parameters']
    Write-Element command:inputTypes {
        foreach ($piped in $Command.ParameterSets.ForEach({ $_.Parameters }).Where({ $_.ValueFromPipeline }) | Sort-Object Name -Unique) {
            Write-Element command:inputType {
                Write-Type ([Nullable]::GetUnderlyingType($piped.ParameterType) ?? $piped.ParameterType).FullName
                Write-Prose maml:description "Whatever -$($piped.Name) takes."
            }
        }
    }
    Write-Element command:returnValues {
        foreach ($output in (Split-Section $page['Outputs'] '###').GetEnumerator().Where({ $_.Key })) {
            Write-Element command:returnValue { Write-Type $output.Key; Write-Prose maml:description $output.Value }
        }
    }
    Write-Element command:examples { Write-Example $page['Examples'] }
    Write-Element command:relatedLinks {
        foreach ($link in $page['See also'] -split '\n') {
            Write-Element maml:navigationLink {
                Write-Element maml:linkText (ConvertTo-PlainText $link.TrimStart('- '))
                Write-Element maml:uri ''
            }
        }
    }
}

# Get-Help prints a topic as it is, so its lines are wrapped here to fit 80 columns.
function Format-Wrapped([string] $Text, [int] $Indent = 4) {
    [regex]::Matches($Text, "(\S.{0,$(77 - $Indent)})(?: |$)").ForEach({ ' ' * $Indent + $_.Groups[1].Value })
}

function Format-Topic([string] $Name) {
    $page = Split-Section (Get-Content -LiteralPath "$Pages/$Name.md" -Raw) '##'
    'TOPIC', "    $Name", '', 'SHORT DESCRIPTION'
    Format-Wrapped (Split-Section $page[''] '#')[$Name]
    foreach ($section in $page.GetEnumerator().Where({ $_.Key })) {
        '', $section.Key.ToUpperInvariant()
        foreach ($block in $section.Value -split '\n\n') {
            ''
            if ($block.StartsWith('```')) { ($block -split '\n').Where({ -not $_.StartsWith('```') }).ForEach({ "        $_" }) }
            elseif ($block.StartsWith('|')) { Get-Row $block | ForEach-Object { Format-Wrapped $_.Key; Format-Wrapped $_.Text 8 } }
            else { Format-Wrapped (ConvertTo-PlainText $block) }
        }
    }
}

$text = [Text.StringBuilder]::new()
$Xml = [Xml.XmlWriter]::Create($text, [Xml.XmlWriterSettings] @{ Indent = $true; NewLineChars = "`n"; OmitXmlDeclaration = $true })
$Xml.WriteComment(' Written by build.ps1 Help from docs/help. ')
$Xml.WriteStartElement('helpItems', 'http://msh')
$Xml.WriteAttributeString('schema', 'maml')
foreach ($prefix in $Namespaces.Keys | Sort-Object) { $Xml.WriteAttributeString('xmlns', $prefix, $null, $Namespaces[$prefix]) }
foreach ($command in Get-Command -Module PassivityTools -CommandType Cmdlet | Sort-Object Name) {
    Write-Element command:command { Write-Command $command }
}
$Xml.Close()

$folder = New-Item $Destination -ItemType Directory -Force
Set-Content -LiteralPath "$folder/PassivityTools.dll-Help.xml" "$text`n" -NoNewline
Set-Content -LiteralPath "$folder/about_PassivityTools.help.txt" (Format-Topic about_PassivityTools).ForEach({ "$_`n" }) -NoNewline
