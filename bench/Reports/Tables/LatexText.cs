using System.Text;
using System.Text.RegularExpressions;

namespace SchedBench.Reports;

/// <summary>Turns any text into LaTeX that pdflatex sets as that text, in its default fonts.</summary>
internal static partial class LatexText
{
    // The letters beyond ASCII that LaTeX reads from UTF-8 and can set in the OT1 encoding.
    private const string Accented =
        "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿĆćČčĎďĚěĞğıŁłŃńŇňŐőŒœŘřŚśŞşŠšŤťŮůŰűŹźŻżŽž";

    private static readonly Dictionary<int, string> Symbols = new(
    [
        .. Pairs(
            @"\ \textbackslash{} ~ \textasciitilde{} ^ \textasciicircum{} < \textless{} > \textgreater{} | \textbar{}"),
        .. Pairs(@"& \& % \% $ \$ # \# _ \_ { \{ } \} "" \texttt{""} – -- — --- … \dots{} ‘ ` ’ ' “ `` ” ''"),

        // At the start of a row, these would be read as options of the \\ before it. A backquote forms ligatures.
        .. Pairs("[ {[} ] {]} * {*} ` {}`"),
        .. Math(@"− - × \times ÷ \div · \cdot ± \pm ≤ \le ≥ \ge ≠ \ne ≈ \approx ∞ \infty → \to √ \surd † ^\dagger ′ '"),
        .. Math(@"⌈ \lceil ⌉ \rceil ⌊ \lfloor ⌋ \rfloor ₀ _0 ₁ _1 ₂ _2 ∑ \Sigma µ \mu"),
        .. Math(
            @"α \alpha β \beta γ \gamma δ \delta ε \varepsilon θ \theta λ \lambda μ \mu "
            + @"π \pi ρ \rho σ \sigma τ \tau φ \varphi ω \omega"),
        .. Math(@"Γ \Gamma Δ \Delta Θ \Theta Λ \Lambda Π \Pi Σ \Sigma Φ \Phi Ω \Omega"),
    ]);

    public static string Escape(string text) => Pieces().Replace(Lettering.OneLine(text), piece => piece.Value switch
    {
        "-" => "-{}",
        _ when Digits.Lowered(piece.Value[0]) is not null =>
            $"$^{{{string.Concat(piece.Value.Select(Digits.Lowered))}}}$",
        _ => string.Concat(piece.Value.EnumerateRunes().Select(Escape)),
    });

    private static string Escape(Rune letter) =>
        Symbols.GetValueOrDefault(letter.Value)
            ?? (Accented.Contains($"{letter}", StringComparison.Ordinal)
                ? $"{letter}"
                : $"{{[}}U+{letter.Value:X4}{{]}}");

    private static IEnumerable<KeyValuePair<int, string>> Pairs(string words) =>
        words.Split(' ').Chunk(2).Select(pair => KeyValuePair.Create((int)pair[0][0], pair[1]));

    private static IEnumerable<KeyValuePair<int, string>> Math(string words) =>
        Pairs(words).Select(pair => KeyValuePair.Create(pair.Key, $"${pair.Value}$"));

    // A hyphen before another, an exponent, or a letter that is not safe as it stands.
    [GeneratedRegex(@"-(?=-)|[⁻⁰¹²³⁴-⁹]+|\p{Cs}{2}|[^-a-zA-Z0-9 .,:;!?()/+=@']")]
    private static partial Regex Pieces();
}
