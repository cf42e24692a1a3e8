export const process = { env: {}, versions: {}, cwd: () => '/' };
