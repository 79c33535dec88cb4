using System.Collections;

namespace SchedBench.Results;

/// <summary>
/// Holds a run's folder and stores each row as it comes. However the process ends, opening the folder again finds
/// every row that was stored, once.
/// </summary>
internal sealed class RunWriter : IDisposable
{
    private const string LockName = ".lock";

    private readonly FileStream folderLock;
    private readonly RowFormat format;
    private readonly List<Row> rows;
    private readonly BitArray isStored;
    private readonly RowAppender appender;
    private readonly Lock gate = new();

    private RunWriter(RunFolder folder, Manifest manifest, int cellCount, FileStream folderLock)
    {
        (Folder, Manifest, this.folderLock) = (folder, manifest, folderLock);
        format = RowFormat.For(manifest.Experiments);
        rows = File.Exists(folder.RowsFile) ? RowFormat.ReadFile(folder.RowsFile) : [];
        isStored = new BitArray(cellCount);
        foreach (var row in rows)
        {
            if (row.Cell >= cellCount || isStored[row.Cell])
            {
                throw new InputException(
                    folder.RowsFile, $"cell {row.Cell} is there twice, or is not in the plan. Delete that line.");
            }

            isStored[row.Cell] = true;
        }

        if (rows.Count < cellCount)
            Manifest = manifest with { Finished = null };
        Manifest.WriteFile(folder.ManifestFile);
        appender = new RowAppender(folder.RowsFile, format, rows);
    }

    public RunFolder Folder { get; }

    public Manifest Manifest { get; }

    /// <summary>The rows stored so far. Read it only while no row is being added.</summary>
    public IReadOnlyList<Row> Rows => rows;

    /// <summary>
    /// Starts a run in an empty folder, or continues the same run. Any other folder is left untouched.
    /// </summary>
    public static RunWriter Open(RunFolder folder, Manifest planned, int cellCount)
    {
        // Checked before the lock too, so that not even a lock file lands in somebody else's folder.
        Reconcile(folder, planned);
        var folderLock = TakeLock(folder);
        try
        {
            return new RunWriter(folder, Reconcile(folder, planned), cellCount, folderLock);
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    /// <summary>Claims the folder until the result is disposed or the process ends.</summary>
    public static FileStream TakeLock(RunFolder folder)
    {
        Directory.CreateDirectory(folder.Path);
        var path = folder.File(LockName);
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException(
                folder.Path, "another schedbench is using this folder. Wait for it, or choose another --out.");
        }
    }

    public bool Has(int cell)
    {
        lock (gate)
            return isStored[cell];
    }

    public void Add(Row row)
    {
        lock (gate)
        {
            appender.Add(row);
            rows.Add(row);
            isStored[row.Cell] = true;
        }
    }

    /// <summary>
    /// Puts the rows in the plan's order, marks those that others refute, and records the run as finished.
    /// </summary>
    public Run Finish()
    {
        appender.Dispose();
        rows.Sort((a, b) => a.Cell.CompareTo(b.Cell));
        CrossCheck.Apply(rows);
        format.WriteFile(Folder.RowsFile, rows);
        var manifest = Manifest with { Finished = Manifest.Finished ?? DateTimeOffset.UtcNow };
        manifest.WriteFile(Folder.ManifestFile);
        return new Run(Folder, manifest, rows);
    }

    public void Dispose()
    {
        appender.Dispose();
        folderLock.Dispose();
    }

    // The manifest to go on with. Claims, plots and tables may have changed, since no row depends on them.
    private static Manifest Reconcile(RunFolder folder, Manifest planned)
    {
        if (File.Exists(folder.Path))
            throw new InputException(folder.Path, "this is a file. Give --out a folder.");
        if (!File.Exists(folder.ManifestFile))
        {
            string[] leftovers = [folder.File(LockName), folder.ManifestFile + AtomicFile.DraftSuffix];
            return Directory.Exists(folder.Path)
                && Directory.EnumerateFileSystemEntries(folder.Path).Except(leftovers).Any()
                ? throw new InputException(
                    folder.Path, "this folder holds other files and no run. Give --out a new or empty folder.")
                : planned;
        }

        var stored = Manifest.ReadFile(folder.ManifestFile);
        if (planned.FindDifferentExperiment(stored) is { } name)
        {
            throw new InputException(
                folder.Path,
                $"it holds a run of different experiments (profile {stored.Profile}; "
                + $"the first to differ is {Spelling.Quote(name)}). "
                + "Choose another --out, or repeat the command that started it.");
        }

        if (stored.Finished is not null)
            return stored with { Experiments = planned.Experiments };

        // Under Slurm this machine only submits, and may be any of a cluster's login nodes.
        if (stored.Host.Fingerprint != planned.Host.Fingerprint && planned.SlurmOptions is null)
        {
            throw new InputException(
                folder.Path,
                $"this run was started on other hardware ({stored.Host.Processor}), and times must not be mixed. "
                + "Choose another --out.");
        }

        return stored with
        {
            Experiments = planned.Experiments,
            Workers = Math.Max(stored.Workers, planned.Workers),
            SlurmOptions = planned.SlurmOptions ?? stored.SlurmOptions,
        };
    }
}
