// x

const CANNOT_DOMINATE = 1u;
const CANNOT_BE_DOMINATED = 2u;
