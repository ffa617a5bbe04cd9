using System.Runtime.InteropServices;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Numerics.Native;

/// <summary>Finds the process's LAPACK. PASSIVITYTOOLS_LAPACK is unset (search), "off", or the path of a library.</summary>
internal static class LapackLoader
{
    public const string Variable = "PASSIVITYTOOLS_LAPACK";

    private static readonly object Gate = new();
    private static volatile bool _searched;
    private static LapackLibrary? _library;
    private static string? _problem;

    /// <summary>Null if there is none. The first caller who listens for warnings hears of a named library that is unusable.</summary>
    public static LapackLibrary? Library
    {
        get
        {
            if (!_searched)
            {
                lock (Gate)
                {
                    _library = _searched ? _library : Find(Environment.GetEnvironmentVariable(Variable), out _problem);
                    _searched = true;
                }
            }

            if (_problem is not null && ComputeContext.Current.OnWarning is not null
                && Interlocked.Exchange(ref _problem, null) is { } problem)
            {
                ComputeContext.Warn($"{problem}");
            }

            return _library;
        }
    }

    /// <summary>The library that a setting selects. There is a problem only if the setting names one that cannot be used.</summary>
    public static LapackLibrary? Find(string? setting, out string? problem)
    {
        problem = null;
        if (string.IsNullOrWhiteSpace(setting))
        {
            foreach (string name in UsualNames())
            {
                if (Open(name, out _) is { } found)
                {
                    return found;
                }
            }

            return null;
        }

        if (setting.Trim().Equals("off", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        LapackLibrary? library = Open(setting.Trim(), out string? defect);
        problem = defect is null
            ? null
            : $"{Variable} names '{setting}', which {defect}. The managed back end is used instead. "
                + "Name a LAPACK library such as OpenBLAS, set the variable to 'off', or remove it.";
        return library;
    }

    /// <summary>Only tuned libraries: a plain liblapack may stand on the reference BLAS, far slower than the managed side.</summary>
    private static string[] UsualNames()
    {
        if (OperatingSystem.IsWindows())
        {
            return OnPath(["libopenblas.dll", "openblas.dll", "mkl_rt.3.dll", "mkl_rt.2.dll", "mkl_rt.dll"]);
        }

        return OperatingSystem.IsMacOS()
            ? [
                "/opt/homebrew/opt/openblas/lib/libopenblas.dylib", "/usr/local/opt/openblas/lib/libopenblas.dylib",
                "/opt/local/lib/libopenblas.dylib",
            ]
            : [
                "libopenblas.so.0", "libopenblas.so", "libopenblasp.so.0", "libflexiblas.so.3",
                "libmkl_rt.so.3", "libmkl_rt.so.2", "libmkl_rt.so",
            ];
    }

    /// <summary>Full paths, because Windows would also look for a bare name in the current folder, among the user's downloads.</summary>
    private static string[] OnPath(string[] names)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        folders = Array.FindAll(folders, Path.IsPathFullyQualified);
        return [.. names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).Where(File.Exists)];
    }

    private static LapackLibrary? Open(string name, out string? defect)
    {
        if (!NativeLibrary.TryLoad(name, out nint handle))
        {
            defect = "cannot be loaded (it is missing, lacks a dependency, or is no library for this processor)";
            return null;
        }

        defect = LapackLibrary.FindDefect(handle);
        return defect is null ? new LapackLibrary(name, handle) : null;
    }
}
