using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace PassivityTools.Tests.Formats;

/// <summary>Limits, damage and fuzzing: the only outcomes are a model or a clear error.</summary>
public sealed class HostileFileTests : FileTest
{
    private static readonly byte[] One = Element(9, BitConverter.GetBytes(1.0));

    private static readonly byte[] Model = [.. Array5(6, "A", 1, 1, One), .. Array5(6, "B", 1, 1, One), .. Array5(6, "C", 1, 1, One)];

    [Fact]
    public void HugeDeclaredSizesAreRefusedBeforeAllocating()
    {
        const int Huge = 1_000_000;
        byte[][] files =
        [
            Mat5(Array5(5, "A", Huge, Huge, [])),
            Mat5(Array5(6, "A", 5001, 5001, [])),
            Mat5(Array5(5, "A", 10 * Huge, 1, [])),
            Mat5(Compressed([.. Integers(14, int.MaxValue), .. Array5(2, "s", 1, 1, [])[8..]])),
            [.. Integers(2, 1, 3, 0, 2), .. "A\0"u8, .. new double[] { Huge, Huge, 0 }.SelectMany(BitConverter.GetBytes)],
            [0x93, .. "NUMPY"u8, 1, 0, 80, 0,
                .. Text($"{{'descr': '<f8', 'fortran_order': False, 'shape': ({Huge}, {Huge})}}".PadRight(80))],
            Text($"%%MatrixMarket matrix coordinate real general\n{Huge} {Huge} 0"),
            Text("%%MatrixMarket matrix array real general\n99999999999999999999999 99999999999999999999999"),
            Text($"# name: A\n# type: sparse matrix\n# nnz: 0\n# rows: {Huge}\n# columns: {Huge}\n"),
            Text(string.Concat(Enumerable.Repeat("1\n", 5001))),
            Text($"{{\"A\": [[{string.Join(',', new int[5001])}]]}}"),
            Text($"{{\"A\": {new string('[', 100_000)}"),
            Text(string.Concat(Enumerable.Repeat("# name: s\n# type: scalar struct\n# length: 1\n", 1000))
                + "# name: A\n# type: scalar\n1\n"),
            Mat5(Nested(1000)),
        ];
        Assert.All(files, bytes =>
        {
            File.WriteAllBytes(PathOf("huge"), bytes);
            long before = GC.GetAllocatedBytesForCurrentThread();
            Check.Fails(PassivityError.ModelTooLarge, () => ModelFile.ReadStateMatrix(PathOf("huge")), PathOf("huge"));
            Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
        });
    }

    [Fact]
    public void VariablesPastTheLimitsDoNotStopTheModelBesideThem()
    {
        byte[] others =
            [.. Array5(5, "K", 1_000_000, 1_000_000, []), .. Nested(1000), .. Array5(16, "f", 1, 1, []), .. Array5(99, "x", 1, 1, [])];
        byte[] inStruct = Array5(2, "sys", 1, 1, [.. Element(5, Integers(2)), .. Element(1, Text("A\0B\0C\0")), .. Model]);
        Assert.All([Model, Compressed(inStruct)], model =>
        {
            File.WriteAllBytes(PathOf("m.mat"), Mat5([.. others, .. model]));
            Same(Rows([1]), Read("m.mat").A);
        });
    }

    [Fact]
    public void BigEndianMatFilesAreRead()
    {
        byte[] pi = [.. Enumerable.Reverse(BitConverter.GetBytes(Math.PI))];
        byte[] level4 = [.. Words(1000, 1, 1, 0, 2), .. "A\0"u8, .. pi];
        byte[] level5 = [.. Mat5([])[..124], 1, 0, .. "MI"u8, .. Words(14, 56, 6, 8, 6, 0, 5, 8, 1, 1, 0x10001, 'A' << 24, 9, 8), .. pi];
        Assert.All([level4, level5], bytes =>
        {
            File.WriteAllBytes(PathOf("m.mat"), bytes);
            Same(Rows([Math.PI]), ModelFile.ReadStateMatrix(PathOf("m.mat")));
        });

        static byte[] Words(params int[] values) => Integers(Array.ConvertAll(values, BinaryPrimitives.ReverseEndianness));
    }

    [Fact]
    public void TheLargestOrderIsRead() =>
        Assert.Equal(
            5000, ModelFile.ReadStateMatrix(PathOf(Save("A.mtx", "%%MatrixMarket matrix coordinate real general\n5000 5000 0"))).Rows);

    [Fact]
    public void AChangedBitInPackedDataNeverGivesOtherNumbers()
    {
        byte[] a = Compressed(Array5(6, "A", 1, 1, Element(9, BitConverter.GetBytes(Math.PI))));
        ModelFile.Write(new(Rows([Math.PI]), Rows([1]), Rows([1])), PathOf("m.npz"));
        Assert.All([Mat5(a), File.ReadAllBytes(PathOf("m.npz"))], bytes =>
        {
            for (int k = 0; k < Math.Min(bytes.Length, 250); k++)
            {
                File.WriteAllBytes(PathOf("changed"), [.. bytes[..k], (byte)(bytes[k] ^ 4), .. bytes[(k + 1)..]]);
                Assert.True(Record.Exception(() => Same(Rows([Math.PI]), ModelFile.ReadStateMatrix(PathOf("changed")))) is null
                    or PassivityException);
            }
        });
    }

    [Theory]
    [InlineData("m.json")]
    [InlineData("m.mat")]
    [InlineData("m.npz")]
    public void ATruncatedFileSaysSo(string name)
    {
        ModelFile.Write(Samples.Model, PathOf(name));
        byte[] bytes = File.ReadAllBytes(PathOf(name));
        for (int length = 21; length < bytes.Length - 2; length += 16)
        {
            File.WriteAllBytes(PathOf(name), bytes[..length]);
            Refused(PassivityError.UnreadableModelFile, name, "truncated");
        }
    }

    [Fact]
    public void ReadingHeedsCancellation()
    {
        ModelFile.Write(Samples.Model, PathOf("m.mat"));
        using var scope = new ComputeContext { Cancellation = new CancellationToken(canceled: true) }.Enter();
        Assert.Throws<OperationCanceledException>(() => ModelFile.Read(PathOf("m.mat")));
    }

    [Fact]
    public void FuzzedExportsAndTextGiveAModelOrAnError()
    {
        Array.ForEach(["m.json", "m.mat", "m.npz"], name => ModelFile.Write(Samples.Model, PathOf(name)));
        Save("a.csv", "Title\n;x;y\na;0,5;\"(1+2j)\"\nb;1,0D-02;2 + 1im\n");
        Save("b.csv", ",0,1\n0,1,2\n1,3,4\n");
        Save("c.txt", "[[1 2], [3, 4+2i]]");
        Save("d.mtx", "%%MatrixMarket matrix coordinate complex hermitian\n% note\n2 2 2\n1 1 1 0\n2 1 1e-3 2\n");
        Save("e.txt", "# name: s\n# type: scalar struct\n# length: 1\n# name: A\n# type: matrix\n# rows: 1\n# columns: 1\n 1\n");
        Fuzzing.Run(Folder, 500);
    }

    [PythonFact]
    public void FuzzedPythonFilesGiveAModelOrAnError()
    {
        Programs.Python(Folder, Samples.Python);
        Fuzzing.Run(Folder, 80);
    }

    [OctaveFact]
    public void FuzzedOctaveFilesGiveAModelOrAnError()
    {
        Programs.Octave(Folder, Samples.Octave);
        Fuzzing.Run(Folder, 80);
    }

    private static byte[] Text(string text) => Encoding.ASCII.GetBytes(text);

    private static byte[] Integers(params int[] values) => [.. values.SelectMany(BitConverter.GetBytes)];

    private static byte[] Element(int type, byte[] data) => [.. Integers(type, data.Length), .. data, .. new byte[-data.Length & 7]];

    private static byte[] Array5(int matlabClass, string name, int rows, int columns, byte[] data) =>
        Element(14, [.. Element(6, Integers(matlabClass, 0)), .. Element(5, Integers(rows, columns)), .. Element(1, Text(name)), .. data]);

    private static byte[] Nested(int depth) => Enumerable.Range(0, depth).Aggregate(
        Array5(6, "", 1, 1, One), (inner, _) => Array5(2, "s", 1, 1, [.. Element(5, Integers(2)), .. Element(1, Text("s\0")), .. inner]));

    private static byte[] Mat5(byte[] elements) => [.. Text("MATLAB 5.0 MAT-file".PadRight(124)), 0, 1, .. "IM"u8, .. elements];

    private static byte[] Compressed(byte[] element)
    {
        using var packed = new MemoryStream();
        using (var stream = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            stream.Write(element);
        }

        return [.. Integers(15, (int)packed.Length), .. packed.ToArray()];
    }
}
