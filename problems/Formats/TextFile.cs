using System.IO.Compression;
using System.Text;

namespace SchedBench.Problems;

/// <summary>The one way in for users' files: opens, unzips and decodes them.</summary>
public static class TextFile
{
    /// <summary>The path that stands for standard input.</summary>
    public const string StandardInput = "-";

    /// <summary>What messages call the file.</summary>
    public static string NameOf(string path) => path == StandardInput ? "standard input" : path;

    public static string ReadText(string path, long maxBytes = Limits.FileBytes) =>
        Encoding.UTF8.GetString(ReadUtf8(path, maxBytes).Span);

    /// <summary>The file's text as <see cref="TextEncoding.ToUtf8"/> gives it.</summary>
    public static ReadOnlyMemory<byte> ReadUtf8(string path, long maxBytes = Limits.FileBytes)
    {
        var name = NameOf(path);
        try
        {
            using var file = path == StandardInput ? Console.OpenStandardInput() : File.OpenRead(path);
            var bytes = ReadAtMost(file, () => maxBytes, name);
            if (bytes is [0x1F, 0x8B, ..])
                bytes = Unzip(bytes, maxBytes, name);
            return TextEncoding.ToUtf8(bytes, name);
        }
        catch (Exception exception)
            when (exception is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(name, "there is no such file. Check the path.");
        }
        catch (InvalidDataException)
        {
            throw new InputException(name, "the gzip data is damaged or cut short. Fetch or compress the file again.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new InputException(
                name, Directory.Exists(path)
                    ? "this is a folder. Name a file."
                    : $"cannot read it. {exception.Message}");
        }
    }

    private static ArraySegment<byte> Unzip(ArraySegment<byte> zipped, long maxBytes, string name)
    {
        // By default the runtime reads a download that broke off as a shorter file.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        var source = new MemoryStream(zipped.Array!, 0, zipped.Count);
        using var stream = new GZipStream(source, CompressionMode.Decompress);

        // Held against the part read so far, so that a large file is refused as early as a small one.
        long PlausibleBytes() => Math.Max(Limits.FreelyUnzippedBytes, Limits.UnzipRatio * source.Position);
        return ReadAtMost(stream, () => Math.Min(maxBytes, PlausibleBytes()), name);
    }

    private static ArraySegment<byte> ReadAtMost(Stream stream, Func<long> maxBytes, string name)
    {
        var knownLength = stream.CanSeek ? stream.Length : 0;
        var bytes = new MemoryStream(knownLength <= maxBytes() ? (int)knownLength : throw TooLarge());
        var buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
        {
            // No text is all zeros, and a device may send them for ever.
            if (count == buffer.Length && !buffer.AsSpan().ContainsAnyExcept((byte)0))
                throw TextEncoding.NotText(name);
            bytes.Write(buffer, 0, bytes.Length + count <= maxBytes() ? count : throw TooLarge());
        }

        return new ArraySegment<byte>(bytes.GetBuffer(), 0, (int)bytes.Length);

        InputException TooLarge() => new(name, stream is GZipStream
            ? $"it unzips to more than the limit of {maxBytes() >> 20} MiB. Unzip it first, or cut it down."
            : $"it holds more than the limit of {maxBytes() >> 20} MiB. Split it or cut it down.");
    }
}
