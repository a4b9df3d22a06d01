"""A shorter way through Numba's compiler, imported only when something must be compiled.

Numba would give every function that a kernel calls a wrapper for Python, optimise it in full and
turn it into machine code that never runs, and do so again for each constant that it is passed. Here
such a function is a *fragment*: it is translated once for its types, and only kernels are finished.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

from llvmlite import binding
from numba import types
from numba.core import compiler, typed_passes, untyped_passes
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler_machinery import PassManager
from numba.core.registry import cpu_target
from numba.core.typing import signature, templates
from numba.extending import lower_builtin

_STEPS = (
    untyped_passes.TranslateByteCode,
    untyped_passes.FixupArgs,
    untyped_passes.IRProcessing,
    untyped_passes.GenericRewrites,
    untyped_passes.ReconstructSSA,
    typed_passes.NopythonTypeInference,
    typed_passes.PreLowerStripPhis,
    typed_passes.NopythonRewrites,
    typed_passes.IRLegalization,
    typed_passes.AnnotateTypes,
    typed_passes.NativeLowering,
    typed_passes.NoPythonBackend,
)
"""Kernels have no closures, no `with` and no `None`, so they need none of Numba's other passes."""


def _mark_functions(module: Any, *attributes: str) -> None:
    for function in module.functions:
        for attribute in () if function.is_declaration else attributes:
            function.attributes.add(attribute)


class _Kernel(JITCodeLibrary):
    """LLVM code that is optimised once, when it is whole. Numba would do so three times."""

    def add_ir_module(self, module: Any) -> None:
        if module.name == "wrapper":  # It only unpacks the arguments.
            _mark_functions(module, "noinline", "optnone")
        super().add_ir_module(module)

    def _optimize_functions(self, module: Any) -> None:
        module.data_layout = self._codegen._data_layout

    def _optimize_final_module(self) -> None:
        builder = self._codegen._pass_builder()
        builder.getModulePassManager().run(self._final_module, builder)


class _Fragment(_Kernel):
    """LLVM code that is only tidied, and linked into other code."""

    is_inlined = True

    def add_ir_module(self, module: Any) -> None:
        _mark_functions(module, "alwaysinline" if self.is_inlined else "noinline")
        super().add_ir_module(module)

    def finalize(self) -> None:
        for library in dict.fromkeys(self._linking_libraries):
            self._final_module.link_in(library._get_module_for_linking(), preserve=True)
        passes = binding.create_new_module_pass_manager()
        passes.add_always_inliner_pass()
        passes.add_sroa_pass()
        passes.add_instruction_combine_pass()
        passes.add_simplify_cfg_pass()
        passes.add_global_dead_code_eliminate_pass()
        passes.run(self._final_module, self._codegen._pass_builder(opt=0))
        self._finalized = True


class Compiler(compiler.CompilerBase):
    """Compiles a kernel, unless it is given the library of a fragment."""

    def define_pipelines(self) -> list[Any]:
        """Return the passes, as Numba asks."""
        if (state := self.state).library is None:
            state.library = _Kernel(state.targetctx.codegen(), state.func_id.func_qualname)
            state.library.enable_object_caching()
        manager = PassManager("nopython")
        for step in _STEPS:
            manager.add_pass(step)
        manager.finalize()
        return [manager]


@cache
def _fragment(function: Callable[..., Any], is_inlined: bool, arguments: tuple[Any, ...]) -> Any:
    flags, typing, target = compiler.Flags(), cpu_target.typing_context, cpu_target.target_context
    flags.no_compile = flags.no_cpython_wrapper = flags.no_cfunc_wrapper = True
    flags.nrt, flags.error_model = False, "numpy"
    library = _Fragment(target.codegen(), function.__qualname__)
    library.is_inlined = is_inlined
    return Compiler(typing, target, library, arguments, None, flags, {}).compile_extra(function)


def register(function: Callable[..., Any], is_inlined: bool) -> None:
    """Let compiled code call a function."""

    class Template(templates.AbstractTemplate):
        key = staticmethod(function)

        def generic(self, arguments: tuple[Any, ...], _: Any) -> Any:
            arguments = tuple(map(types.unliteral, arguments))
            result = _fragment(function, is_inlined, arguments).signature.return_type
            return signature(result, *arguments)

    def call(context: Any, builder: Any, called: Any, values: Any) -> Any:
        fragment = _fragment(function, is_inlined, called.args)
        context.add_linking_libs([fragment.library])
        return context.call_internal(builder, fragment.fndesc, called, values)

    templates.infer_global(function, types.Function(Template))
    lower_builtin(function, types.VarArg(types.Any))(call)
