import { useCallback, useEffect, useMemo, useRef, useState } from "react";
import { Picture } from "./Picture.jsx";

export function Basket({ userId, items, onClose }) {
  const [total, setTotal] = useState(0);
  const panel = useRef(null);
  if (items.length === 0) return <p role="emptiness">Nothing here yet</p>;

  useEffect(() => {
    fetch(`/api/baskets/${userId}`).then((response) => setTotal(response.total));
  }, []);
  const close = useCallback(() => onClose(total), [onClose]);

  return (
    <div ref={panel} onClick={close} tabIndex="2">
      <h2></h2>
      {items.map((item) => (
        <a key={item.id} href="#" aria-labeledby="title">
          <Picture src={item.photo} />
        </a>
      ))}
      <label>Coupon</label>
      <input autoFocus accessKey="c" />
    </div>
  );
}

export function Badge({ counts }) {
  const [shown, setShown] = useState(0);
  const renders = useRef(0);
  const sum = useMemo(() => counts.reduce((a, b) => a + b, 0), [counts]);
  useEffect(() => {
    setShown(sum);
  }, [sum]);
  return <span title={renders.current}>{shown} &amp; more</span>;
}

export function loadAll(ids) {
  for (const id of ids) {
    try {
      useState(id);
    } catch {
      report(id);
    }
  }
}
