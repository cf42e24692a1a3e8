import { useEffect, useState } from 'react';
export default function () {
  const [n, setN] = useState(0);
  useEffect(() => void (n < 2 && setN(n + 1)));
  return <p>{n > 0 ? 'moved' : 'still'}</p>;
}
