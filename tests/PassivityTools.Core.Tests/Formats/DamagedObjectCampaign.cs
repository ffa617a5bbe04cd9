namespace PassivityTools.Tests.Formats;

/// <summary>Mutations of model objects, sparse archives and displays. PASSIVITYTOOLS_CAMPAIGN is the count for each file.</summary>
public sealed class DamagedObjectCampaign : FileTest
{
    private static readonly int Rounds = Campaign.Count(10);

    [PythonFact]
    public void MatlabObjectsAndSparseArchivesGiveAModelOrAnError()
    {
        Programs.Python(Folder, ObjectSamples.Matlab + """

            for layout in ('csr', 'coo', 'dia', 'bsr'): sp.save_npz(layout, sp.eye(4).asformat(layout), compressed=False)
            """);
        Fuzzing.Run(Folder, Rounds);
    }

    [OctaveFact]
    public void OctaveObjectsGiveAModelOrAnError()
    {
        Programs.Octave(Folder, ObjectSamples.Octave);
        Fuzzing.Run(Folder, Rounds);
    }

    [Fact]
    public void DisplaysDelaysAndFitsGiveAModelOrAnError()
    {
        Save("a.txt", "A =\n 1.0e+03 *\n Columns 1 through 2\n 1.5 0.0000\n 2 3\n 4 5\n Column 3\n 1\n 2 + 1i\n 3\n");
        Save("b.txt", "array([[1. +2.j, 3.5+1.j],\n [0.+0.j, 1.+1.j]], dtype=complex64)");
        Save("c.json", """{"A":0.5,"B":[[1,2]],"C":[1,2],"dt":true,"IODelay":[[0,1],[2,0]],"InputDelay":[1,0],"referenceImpedance":50}""");
        Save("d.json", """{"SER":{"A":[[-1,0],[0,-2]],"B":[1,1],"C":[3,4],"D":0,"E":1},"domain":"s","TimeUnit":"hours"}""");
        Save("e.json", """{"poles":["-1+2j"],"residues":[[1]],"constants":[1],"proportionals":[1],"parameter":"Y"}""");
        Fuzzing.Run(Folder, 5 * Rounds);
    }
}
