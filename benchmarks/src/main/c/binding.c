/* The native methods of CSolver.java. */
#include <jni.h>

#include "juapcmser.h"

static jlong create(JNIEnv *java, jclass type, jint stations, jint users, jobject snr, jobject noise) {
  (void)type;
  return (intptr_t)network_create(stations, users, (*java)->GetDirectBufferAddress(java, snr),
                                  (*java)->GetDirectBufferAddress(java, noise));
}

static jint solve(JNIEnv *java, jclass type, jlong network, jobject station, jobject power) {
  (void)type;
  return juapcmser((Network *)(intptr_t)network, (*java)->GetDirectBufferAddress(java, station),
                   (*java)->GetDirectBufferAddress(java, power));
}

static void release(JNIEnv *java, jclass type, jlong network) {
  (void)java, (void)type;
  network_free((Network *)(intptr_t)network);
}

/* Binding here, and not by name, lets the build that was loaded last be the one that runs. */
JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *machine, void *reserved) {
  (void)reserved;
  static const JNINativeMethod methods[] = {
      {"create", "(IILjava/nio/FloatBuffer;Ljava/nio/FloatBuffer;)J", (void *)create},
      {"solve", "(JLjava/nio/IntBuffer;Ljava/nio/FloatBuffer;)I", (void *)solve},
      {"release", "(J)V", (void *)release}};
  JNIEnv *java;
  if ((*machine)->GetEnv(machine, (void **)&java, JNI_VERSION_1_8) != JNI_OK) return JNI_ERR;
  jclass type = (*java)->FindClass(java, "dev/hetnet/benchmarks/peer/CSolver");
  return type && (*java)->RegisterNatives(java, type, methods, 3) == 0 ? JNI_VERSION_1_8 : JNI_ERR;
}
