// A terminal gives a dropped file as its path: bare, escaped, in quotes or as a URL, and not always marked as a paste.

// The ampersand is what VS Code puts before a quoted path in PowerShell.
const pathStarts = [
	// One name after a slash would be a command, and one that starts with a digit may be part of a date.
	String.raw`/[\p{L}_.](?:[^\s/\\]|\\ )*(?:/|\.\w)`,
	String.raw`(?:& )?['"]/[^/]`,
	String.raw`['"]?(?:~|\.\.?)[/\\]\S`,
	String.raw`['"]?file:/`,
	String.raw`(?:& )?['"]?(?:[a-z]:[/\\]|\\\\[\w$.-]+\\)`,
];
const pathStart = new RegExp(String.raw`^\s*(?:${pathStarts.join('|')})`, 'iu');

/** Whether every line starts as a path does. */
export function hasPathForm(text: string): boolean {
	return text
		.trim()
		.split(/[\r\n]+/)
		.every((line) => pathStart.test(line));
}
