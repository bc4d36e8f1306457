/*
 * Lets Dawn read pictures back inside Electron, on Linux.
 *
 * Dawn hands JavaScript a mapped range as an ArrayBuffer over the driver's own memory. Electron's V8 allows no
 * ArrayBuffer outside its memory cage, so that call fails there. Packaging renames the import in Dawn's binary to the
 * function below, which gives a copy. Writes to a mapped range are therefore lost, and the renderer makes none.
 *
 * It copies in plain Node.js too, so that the tests run what users run. It needs no headers, to cross-compile easily.
 */
typedef __SIZE_TYPE__ size_t;
typedef struct napi_env__ *napi_env;
typedef struct napi_value__ *napi_value;
typedef void (*napi_finalize)(napi_env env, void *data, void *hint);
enum { napi_ok = 0 };

int napi_create_arraybuffer(napi_env env, size_t length, void **data, napi_value *result);
void *memcpy(void *to, const void *from, size_t length);

int copy_create_external_arraybuffer(napi_env env, void *data, size_t length, napi_finalize finalize, void *hint,
                                     napi_value *result) {
  void *copy;
  int status = napi_create_arraybuffer(env, length, &copy, result);
  if (status != napi_ok) return status;
  if (length > 0) memcpy(copy, data, length);
  if (finalize) finalize(env, data, hint);
  return napi_ok;
}

/* Node.js loads only libraries that register as addons. */
napi_value napi_register_module_v1(napi_env env, napi_value exports) {
  (void)env;
  return exports;
}
