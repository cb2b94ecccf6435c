export const Panel = ({title, children}) => <section className='panel'
      id = {"main"}>
  <h1>{ title }</h1><hr></hr>
        {children ? children :
    <em>Nothing &amp; nobody</em>}
</section>;
