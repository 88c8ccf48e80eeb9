namespace CodeCity;

/// <summary>A failure whose message is written for the user: the cause and, where there is one, the remedy.</summary>
public sealed class CodeCityException : Exception
{
    internal CodeCityException(string message, Exception? cause = null)
        : base(message, cause)
    {
    }
}
