from . import explorers as explorers
from .lifetimes.families import Exponential as Exponential
from .lifetimes.families import LogNormal as LogNormal
from .lifetimes.families import Rayleigh as Rayleigh
from .lifetimes.families import Weibull as Weibull
from .lifetimes.law import Law as Law
from .lifetimes.mixture import Mixture as Mixture
from .lifetimes.piecewise import PiecewiseHazard as PiecewiseHazard
