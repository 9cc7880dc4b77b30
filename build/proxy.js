/** The usual proxy variables, from npm's settings where the environment sets none. */
export function proxyVariables(env) {
  const variables = {
    HTTP_PROXY: env.http_proxy || env.HTTP_PROXY || env.npm_config_proxy,
    HTTPS_PROXY: env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || env.npm_config_proxy,
    // npm parts the items of a list by blank lines.
    NO_PROXY: env.no_proxy || env.NO_PROXY || env.npm_config_noproxy?.replaceAll('\n\n', ','),
  };
  return Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
}
