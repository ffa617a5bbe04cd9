namespace PassivityTools.Tests;

internal static class Campaign
{
    /// <summary>How many cases to run: a few, or as many as PASSIVITYTOOLS_CAMPAIGN says.</summary>
    public static int Count(int few) =>
        int.TryParse(Environment.GetEnvironmentVariable("PASSIVITYTOOLS_CAMPAIGN"), out int given) ? given : few;
}
