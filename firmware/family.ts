// The family of chip that the driver is built for. The build compiles the source once for each file in families/.
export * from "./families/ht1621";
