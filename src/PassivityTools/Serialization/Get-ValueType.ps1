# The types of the values that the core returns: matrices, models, data, results and their parts.
# Options, which a caller makes with no arguments and then fills, are not among them.
param([Parameter(Mandatory)] [string] $CorePath)

# Loading from memory leaves the file free for the next build.
$context = [Runtime.Loader.AssemblyLoadContext]::new('core', $true)
$context.LoadFromStream([IO.MemoryStream]::new([IO.File]::ReadAllBytes($CorePath))).GetExportedTypes().Where({
        -not ($_.IsAbstract -or $_.IsEnum -or $_.IsSubclassOf([Exception]) -or $_.GetConstructor([type]::EmptyTypes))
    })
