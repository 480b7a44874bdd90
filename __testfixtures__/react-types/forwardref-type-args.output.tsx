import * as React from 'react';
type DialProps = {hint: string};
export const Dial: React.ComponentType<DialProps & React.RefAttributes<HTMLInputElement>> =
  React.forwardRef<HTMLInputElement, DialProps>((props, ref) => (
    <input ref={ref} placeholder={props.hint} />
  ));
