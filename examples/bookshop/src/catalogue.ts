export interface Book {
  isbn: string;
  title: string;
  priceInCents: number;
}

const SEARCH_BOOKS = /* GraphQL */ `
  query SearchBooks($search: String) {
    books(search: $search) {
      isbn
      title
      priceInCents
    }
  }
`;

export async function searchBooks(search: string): Promise<Book[]> {
  const response = await fetch("/graphql", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ query: SEARCH_BOOKS, variables: { search } }),
  });
  const { data } = (await response.json()) as { data: { books: Book[] } };
  return data.books;
}
