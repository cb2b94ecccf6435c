export const Picture = ({ src }) => <img src={src} alt="A picture of the product" />;
