import * as React from 'react';
function useLaps(start: number): number {
  const [laps] = React.useState<number>(start);
  return laps;
}
export default function Track({name, start = 0}: {name: string, start?: number}) {
  return <p title={name as string}>{useLaps(start)}</p>;
}
