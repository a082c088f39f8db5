import Big from 'big.js';

/**
 * "160:30" and "160:30:00" as hours. A repeating fraction is rounded up in the sixth decimal, so that three times
 * "0:20" reach a limit of one hour.
 */
export function hoursInDuration(text: string): Big | undefined {
  const [, sign, hours, minutes, seconds = 0] = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (!hours) return undefined;
  const fraction = new Big(Number(minutes) * 60 + Number(seconds)).div(3600);
  return sign ? fraction.round(6, Big.roundDown).plus(hours).neg() : fraction.round(6, Big.roundUp).plus(hours);
}
