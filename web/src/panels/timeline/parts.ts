export { Bar } from "./bar";
export { Caption } from "./caption";
export { MomentDetails } from "./moment-details";
export { MomentTooltip } from "./moment-tooltip";
