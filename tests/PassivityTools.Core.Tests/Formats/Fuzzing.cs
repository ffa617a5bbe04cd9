using System.Text;

namespace PassivityTools.Tests.Formats;

/// <summary>Reads seeded mutations of every file in a folder. The only outcomes are a model or an error that names the file.</summary>
internal static class Fuzzing
{
    private static readonly int[] Extremes = [0, 1, -1, 255, 65536, int.MaxValue, int.MinValue];

    private static readonly string[] Marks = ["\n", "-", "\"", ",", "(", "[", "0", "9999999999", "NaN", " ", "#", "\\"];

    public static void Run(string folder, int rounds)
    {
        var random = new Random(1);
        Assert.All(Directory.GetFiles(folder).Order(StringComparer.Ordinal), path =>
        {
            byte[] bytes = File.ReadAllBytes(path);
            for (int round = 0; round < rounds; round++)
            {
                File.WriteAllBytes(path, Mutate(random.Next(2) == 0 ? bytes : Mutate(bytes, random), random));
                Exception error = Record.Exception(() => round % 4 == 0 ? ModelFile.ReadStateMatrix(path) : ModelFile.Read(path));
                Assert.True(error is null || (error is PassivityException && error.Message.Contains(path, StringComparison.Ordinal)),
                    $"{round}: {error}");
            }
        });
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        int at = random.Next(bytes.Length), other = random.Next(bytes.Length + 1), word = at & ~3;
        byte[] next = bytes[Math.Min(at + 1, bytes.Length)..], nextWord = bytes[Math.Min(word + 4, bytes.Length)..];
        return random.Next(7) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[other..]],
            2 => [.. bytes[..word], .. BitConverter.GetBytes(random.GetItems(Extremes, 1)[0]), .. nextWord],
            3 => [.. bytes[..at], .. Encoding.ASCII.GetBytes(random.GetItems(Marks, 1)[0]), .. next],
            _ => [.. bytes[..at], (byte)random.Next(random.Next(2) == 0 ? 20 : 256), .. next],
        };
    }
}
