export const resolvers = { Query: { books: () => [{ id: "1", title: "Middlemarch" }] } };
