proofreader proofreader.npz
