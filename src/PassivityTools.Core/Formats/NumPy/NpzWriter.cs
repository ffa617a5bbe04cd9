using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Text;
using PassivityTools.Core.Formats.Common;

namespace PassivityTools.Core.Formats.NumPy;

/// <summary>A NumPy archive with the variables of the MAT-file. It loads without pickle.</summary>
internal static class NpzWriter
{
    public static void Write(Stream stream, StateSpaceModel model)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach ((string name, Matrix matrix) in StoredModel.Matrices(model))
        {
            WriteArray(
                archive, name, matrix.IsComplex ? "<c16" : "<f8", $"{matrix.Rows}, {matrix.Columns}", MemoryMarshal.AsBytes(matrix.Data));
        }

        if (!model.IsDiscreteAssumed)
        {
            WriteArray(archive, "Ts", "<f8", "", BitConverter.GetBytes(model.SampleTime));
        }

        if (model.ReferenceImpedance is { } ohms)
        {
            WriteArray(archive, StoredModel.ReferenceImpedance, "<f8", $"{ohms.Count},", MemoryMarshal.AsBytes<double>([.. ohms]));
        }

        WriteArray(archive, "scattering", "|b1", "", BitConverter.GetBytes(model.IsScattering));
        byte[] letters = Encoding.UTF32.GetBytes(model.Name.PadRight(1, '\0'));
        WriteArray(archive, "name", $"<U{letters.Length / 4}", "", letters);
    }

    private static void WriteArray(ZipArchive archive, string name, string type, string shape, ReadOnlySpan<byte> data)
    {
        const int Preamble = 10, Alignment = 64, Block = 1 << 22;
        string header = $"{{'descr': '{type}', 'fortran_order': {(shape.Length > 0 ? "True" : "False")}, 'shape': ({shape}), }}";
        header += new string(' ', -(Preamble + header.Length + 1) & (Alignment - 1)) + "\n";

        // A fixed date makes the same model give the same file.
        ZipArchiveEntry entry = archive.CreateEntry(name + ".npy", CompressionLevel.Fastest);
        entry.LastWriteTime = new DateTimeOffset(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);
        using Stream stream = entry.Open();
        stream.Write([.. NpyReader.Signature, 1, 0, (byte)header.Length, 0, .. Encoding.ASCII.GetBytes(header)]);
        for (; !data.IsEmpty; data = data[Math.Min(Block, data.Length)..])
        {
            ComputeContext.ThrowIfCancelled();
            stream.Write(data[..Math.Min(Block, data.Length)]);
        }
    }
}
