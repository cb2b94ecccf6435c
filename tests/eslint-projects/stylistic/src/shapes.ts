interface Circle { kind:"circle", radius : number; }
type Shape = Circle|{
      kind: "square";
      side: number;
};
export enum Unit {Px,Em}
export function area< T extends Shape >(shape:T):number{
	return shape.kind==="circle" ? Math.PI*shape.radius**2 : (shape.side*shape.side);
}
