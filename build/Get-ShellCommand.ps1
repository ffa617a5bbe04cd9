# The program and the leading arguments that start another copy of this PowerShell.
# In the dotnet tool, $PSHOME/pwsh is a program for x64 Linux whatever the machine, so there dotnet runs the assembly.

$program = [Environment]::ProcessPath
$program
if ((Split-Path $program -LeafBase) -eq 'dotnet') { Join-Path $PSHOME pwsh.dll }
