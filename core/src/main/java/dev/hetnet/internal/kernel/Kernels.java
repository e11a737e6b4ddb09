package dev.hetnet.internal.kernel;

/**
 * One implementation of each kernel, for one thread. Kernels validate nothing and allocate only
 * their scratch space, once. Every implementation does the same float operations in the same order,
 * without {@code fma}, so all give the same bits.
 */
public record Kernels(
    RatesKernel rates,
    ArgmaxKernel argmax,
    PufKernel puf,
    NewtonKernel newton,
    SparseKernel sparse,
    SurveyKernel survey,
    SoftKernel soft) {}
