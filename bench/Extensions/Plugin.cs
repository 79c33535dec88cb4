using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using SchedBench.Planning;

namespace SchedBench.Extensions;

/// <summary>A user's assembly. It brings its own dependencies, and shares SchedBench.Problems with the tool.</summary>
internal sealed class Plugin(string path) : AssemblyLoadContext(path)
{
    private static readonly ConcurrentDictionary<string, Assembly> Loaded = [];

    private readonly AssemblyDependencyResolver dependencies = new(path);

    public static string[] Keys { get; } = ["problem", "assembly", "class"];

    /// <summary>
    /// The solver or family that a declaration means: the only one that fits, or else the one of its name.
    /// </summary>
    public static T Find<T>(Declaration declaration, Catalog catalog, Func<T, (string Name, Problem Problem)> identify)
        where T : class
    {
        var keys = declaration.Node.Fields(Keys, "key");
        var (file, kind) = (keys["assembly"], typeof(T).Name);
        var path = Path.Combine(catalog.Own.Folder, file.Text());
        if (!File.Exists(path))
        {
            throw file.Error(
                $"there is no file {Spelling.Quote(file.Text())}. Build it first; "
                + "paths start from the experiment file's folder.");
        }

        var found = Guarded(file, $"{Spelling.Quote(Path.GetFileName(path))} cannot be loaded", () =>
        {
            var assembly = Loaded.GetOrAdd(Path.GetFullPath(path), full => new Plugin(full).LoadFromAssemblyPath(full));
            return Discovery.Find<T>(assembly).Select(item => (Item: item, Identity: identify(item))).ToList();
        });
        if (found.Count == 0)
        {
            throw file.Error(
                $"it has no public class that derives from {kind} and has a constructor without parameters. Add one.");
        }

        if (keys.Optional("class") is { } className)
        {
            var names = found.Select(each => each.Item.GetType().Name).ToList();
            found.RemoveAll(
                each => each.Item.GetType() is var type && type.Name != className.Text()
                    && type.FullName != className.Text());
            if (found.Count == 0)
                throw className.Error(Spelling.Unknown("class", className.Text(), names));
        }

        if (keys.Optional("problem") is { } problemName)
        {
            var (wanted, offered) = (Problem.Named(problemName), found[0].Identity.Problem);
            found.RemoveAll(each => each.Identity.Problem != wanted);
            if (found.Count == 0)
            {
                throw problemName.Error(
                    $"the assembly's {kind} is for {offered}, not {wanted}. Correct this, or leave it out.");
            }
        }

        return (found.Count == 1 ? found : found.FindAll(each => each.Identity.Name == declaration.Name)) is [var only]
            ? only.Item
            : throw file.Error($"it has several that could be {Spelling.Quote(declaration.Name)}. "
                + $"Add 'class' with one of {string.Join(", ", found.Select(each => each.Item.GetType().FullName))}.");
    }

    /// <summary>
    /// Runs a user's code. What it throws is bad input at <paramref name="place"/>, and what it prints is no data.
    /// </summary>
    public static T Guarded<T>(InputNode place, string failure, Func<T> call)
    {
        var output = Console.Out;
        Console.SetOut(Console.Error);
        try
        {
            return call();
        }
        catch (Exception exception)
        {
            var cause = exception.GetBaseException();
            throw place.Error($"{failure}. {cause.GetType().Name}: {cause.Message.Trim()} "
                + "Mend it, and build it against this version of SchedBench.Problems.");
        }
        finally
        {
            Console.SetOut(output);
        }
    }

    // A second copy of the contract would have types of its own, which the tool would not recognise.
    protected override Assembly? Load(AssemblyName name) =>
        name.Name == typeof(Solver).Assembly.GetName().Name ? typeof(Solver).Assembly
        : dependencies.ResolveAssemblyToPath(name) is { } found ? LoadFromAssemblyPath(found)
        : null;

    protected override nint LoadUnmanagedDll(string name) =>
        dependencies.ResolveUnmanagedDllToPath(name) is { } found ? LoadUnmanagedDllFromPath(found) : 0;
}
