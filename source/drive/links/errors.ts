// What a failure of the network means for the owner of a sign.

const remedies: Partial<Record<string, string>> = {
	ECONNREFUSED: "nothing listens there; check the converter's address and port",
	ENOTFOUND: 'no such host; check its name',
	EAI_AGAIN: 'the host name cannot be looked up; check the network',
	EHOSTUNREACH: 'the host cannot be reached; check that it is on',
	ENETUNREACH: 'the network cannot be reached; check the connection',
	EACCES: 'permission denied; check the address and the firewall',
	ECONNRESET: 'the other end closed the connection',
	EPIPE: 'the other end closed the connection',
};

export function reasonOf(error: unknown): string {
	const {code = '', message} = error as NodeJS.ErrnoException;
	return remedies[code] ?? (message || code);
}
