// Node.js parses these certificates at every start, which can take as long as linting a file. Only npm needs them.
process.env.CERTIFICATES_FOR_NPM ??= process.env.NODE_EXTRA_CA_CERTS ?? "";
delete process.env.NODE_EXTRA_CA_CERTS;
