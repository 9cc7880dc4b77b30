/** The path that `-` stands for. It is understood on Windows too, which has no such file. */
export const STANDARD_INPUT = '/dev/stdin';
