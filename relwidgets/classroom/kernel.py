"""Makes ``python3`` mean the interpreter that has relwidgets, whatever else is installed."""

import os

from ipykernel.kernelspec import RESOURCES, get_kernel_dict
from jupyter_client.kernelspec import KernelSpec, KernelSpecManager

# Jupyter signals a kernel before it stops it. One that is still starting would print a traceback in
# the student's window, so it starts deaf; ipykernel listens again whenever it runs a cell.
DEAF = [] if os.name == "nt" else ["/bin/sh", "-c", 'trap "" INT; exec "$@"', "sh"]


class ThisPython(KernelSpecManager):
    def get_kernel_spec(self, kernel_name: str) -> KernelSpec:
        if kernel_name.lower() == "python3":
            quiet = get_kernel_dict(extra_arguments=["--IPKernelApp.log_level=ERROR"])
            quiet["argv"] = [*DEAF, *quiet["argv"]]
            return KernelSpec(resource_dir=RESOURCES, **quiet)
        return super().get_kernel_spec(kernel_name)
