using SchedBench.Results;

namespace SchedBench.Slurm;

/// <summary>Counts the rows in the tasks' growing files, reading each byte once.</summary>
internal sealed class TaskRowCounter(RunFolder run)
{
    private readonly Dictionary<string, long> bytesRead = [];
    private readonly byte[] buffer = new byte[1 << 16];
    private int lines;

    public int Count()
    {
        foreach (var path in TaskFiles.AllRowsFiles(run))
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            file.Position = bytesRead.GetValueOrDefault(path);
            for (int count; (count = file.Read(buffer)) > 0;)
                lines += buffer.AsSpan(0, count).Count((byte)'\n');
            bytesRead[path] = file.Position;
        }

        // Each file has a header.
        return lines - bytesRead.Count;
    }
}
