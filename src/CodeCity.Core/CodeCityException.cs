namespace CodeCity;

/// <summary>A failure whose message is written for the user: the cause and, where there is one, the remedy.</summary>
internal sealed class CodeCityException(string message, Exception? cause = null) : Exception(message, cause);
