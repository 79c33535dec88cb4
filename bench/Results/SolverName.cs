namespace SchedBench.Results;

/// <summary>A solver as files, flags and rows name it: <c>name:key=value:key=value</c>.</summary>
internal static class SolverName
{
    public static string WithoutOptions(string text) => text.Split(':')[0];
}
