/*
 * Keeps FXC loaded and compiles one job after another. `fxc.ts` builds and runs it.
 *
 * Usage:  fxc-driver.exe PATH_OF_THE_COMPILER_DLL
 * Job:    "ENTRY PROFILE FLAGS LENGTH\n", then that many bytes of HLSL.
 * Answer: "accepted LENGTH\n" or "refused LENGTH\n", then that many bytes of FXC's messages.
 * An ENTRY of "-" stands for none, as library profiles want.
 */
#define COBJMACROS
#include <d3dcompiler.h>
#include <fcntl.h>
#include <io.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int main(int count, char **arguments) {
  HMODULE library = count == 2 ? LoadLibraryA(arguments[1]) : NULL;
  pD3DCompile compile = library ? (pD3DCompile)(void *)GetProcAddress(library, "D3DCompile") : NULL;
  if (!compile) {
    fprintf(stderr, "FXC could not be loaded: Windows error %lu.\n", GetLastError());
    return 1;
  }
  /* A crash must end the process, and not wait in a dialog. */
  SetErrorMode(SEM_NOGPFAULTERRORBOX);
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
  puts("ready 0");
  fflush(stdout);

  char entry[256], profile[32];
  unsigned flags, length;
  while (scanf("%255s %31s %u %u", entry, profile, &flags, &length) == 4 && getchar() == '\n') {
    char *source = malloc(length + 1);
    if (!source || fread(source, 1, length, stdin) != length) return 1;
    ID3DBlob *code = NULL, *messages = NULL;
    HRESULT result = compile(source, length, "shader.hlsl", NULL, D3D_COMPILE_STANDARD_FILE_INCLUDE,
                             strcmp(entry, "-") ? entry : NULL, profile, flags, 0, &code, &messages);
    const char *text = messages ? ID3D10Blob_GetBufferPointer(messages) : "";
    printf("%s %u\n%s", SUCCEEDED(result) ? "accepted" : "refused", (unsigned)strlen(text), text);
    fflush(stdout);
    if (code) ID3D10Blob_Release(code);
    if (messages) ID3D10Blob_Release(messages);
    free(source);
  }
  return 0;
}
