"""Makes ``python3`` mean the interpreter that has relwidgets, whatever else is installed."""

from ipykernel.kernelspec import RESOURCES, get_kernel_dict
from jupyter_client.kernelspec import KernelSpec, KernelSpecManager


class ThisPython(KernelSpecManager):
    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        if kernel_name.lower() == "python3":
            quiet = get_kernel_dict(extra_arguments=["--IPKernelApp.log_level=ERROR"])
            return KernelSpec(resource_dir=RESOURCES, **quiet)
        return super().get_kernel_spec(kernel_name)
